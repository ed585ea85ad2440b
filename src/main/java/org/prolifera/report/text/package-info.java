/** The sentences that pages, the terminal and Markdown share. Nothing reads one back. */
@NullMarked
package org.prolifera.report.text;

import org.jspecify.annotations.NullMarked;
