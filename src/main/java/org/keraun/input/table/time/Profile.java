package org.keraun.input.table.time;

import org.keraun.input.table.Column;
import org.keraun.line.YearProfile;

/**
 * A year's hours as a table gave them.
 *
 * @param column the one that the table had, of those that it could have
 * @param values each hour's mean over the table's years; a power where the table gave energies
 * @param sizes each hour's root mean square over those years, which keeps a loss that goes with the square
 * @param peak the greatest size of any hour in any of them
 */
public record Profile(Column<Double> column, YearProfile values, YearProfile sizes, double peak) {}
