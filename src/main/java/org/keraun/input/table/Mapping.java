package org.keraun.input.table;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Numbers;

/**
 * What the user says about a table's columns and rows.
 *
 * @param columns the table's heading for each of Keraun's names
 * @param units as written, for each of Keraun's names
 * @param where the values that a row must have, any one of them under each heading
 * @param missing what the table writes for a missing value, beside the usual marks
 * @param zone of its times; null to take what the table says
 * @param stamp null to take what the table's kind says
 */
public record Mapping(
        Map<String, String> columns,
        Map<String, String> units,
        Map<String, List<String>> where,
        List<String> missing,
        @Nullable ZoneId zone,
        @Nullable Stamp stamp) {
    public static final Mapping NONE = new Mapping(Map.of(), Map.of(), Map.of(), List.of(), null, null);

    /** Which end of its step a row's time names. */
    public enum Stamp {
        START,
        END
    }

    public boolean isMissing(String cell) {
        return !missing.isEmpty() && among(missing, cell);
    }

    /** Letter case does not count, nor how a number is written: a spreadsheet drops leading zeros, and adds decimals. */
    public static boolean among(List<String> values, String cell) {
        double number = Numbers.plain(cell);
        for (String value : values) {
            if (value.equalsIgnoreCase(cell) || Numbers.plain(value) == number) {
                return true;
            }
        }
        return false;
    }
}
