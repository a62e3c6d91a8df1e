/** A document as a PDF: its pages from the same HTML as a browser gets, its fonts, and its seal. */
@org.jspecify.annotations.NullMarked
package org.limen.output.certificate.pdf;
