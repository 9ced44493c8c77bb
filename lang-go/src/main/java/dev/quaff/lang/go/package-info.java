/**
 * The Go module: interfaces and functions over cgo. It uses the flat C layer, but not the proxy
 * model, since Go has neither classes nor overloading.
 */
package dev.quaff.lang.go;
