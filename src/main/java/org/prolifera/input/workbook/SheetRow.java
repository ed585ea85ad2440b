package org.prolifera.input.workbook;

import java.util.List;
import java.util.Set;

/**
 * A row that holds something, without its empty cells at the end.
 *
 * @param percents the columns whose numbers are shown in per cent
 */
public record SheetRow(int number, List<String> cells, Set<Integer> percents, boolean isHidden) {}
