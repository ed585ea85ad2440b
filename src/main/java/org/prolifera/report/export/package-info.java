/** JSON, XML, CSV and Markdown files for programs. */
@NullMarked
package org.prolifera.report.export;

import org.jspecify.annotations.NullMarked;
