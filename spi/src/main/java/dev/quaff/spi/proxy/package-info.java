/**
 * The model of a binding for a statically typed language, over the flat C layer. Proxy classes call
 * a <em>bridge</em> class, which declares the C functions. So each value has three types: one in C,
 * one in the bridge, and one in the proxy.
 *
 * <p>A language implements {@link dev.quaff.spi.proxy.ProxyLanguage}, which prints the model, and
 * runs a {@link dev.quaff.spi.proxy.ProxyGenerator}.
 */
package dev.quaff.spi.proxy;
