/** The declarations as XML, for other tools to read. Internal. */
package dev.quaff.lang.xml;
