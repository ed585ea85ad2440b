/**
 * The sheets of an .xlsx workbook become rows of text.
 *
 * <p>The XML is read with Java's own parser. Of the libraries, fastexcel shows neither merged cells nor whether formulas
 * were calculated, and refuses valid workbooks. Apache POI would double the jar, refuses Strict Open XML, and in its
 * streaming form leaves a sheet's XML to the caller all the same.
 */
@NullMarked
package org.prolifera.input.workbook;

import org.jspecify.annotations.NullMarked;
