/** HTML pages. Each has one view record, which its template is filled from. */
@NullMarked
package org.prolifera.report.page;

import org.jspecify.annotations.NullMarked;
