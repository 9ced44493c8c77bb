/** What the languages' renderers of documentation share. */
package dev.quaff.spi.doc;
