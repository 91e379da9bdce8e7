package org.keraun.input.weather.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.keraun.input.table.Heading;
import org.keraun.input.table.file.Cells;

/** Puts the description of a {@link WeatherFormat} together. */
final class FormatBuilder {
    private final String title;
    private final String credit;
    private final List<Set<String>> signs = new ArrayList<>();
    private final List<WeatherFormat.Column> columns = new ArrayList<>();
    private final Map<Remark, List<String>> remarks = new EnumMap<>(Remark.class);
    private final Set<WeatherFormat.Trait> traits = EnumSet.noneOf(WeatherFormat.Trait.class);
    private WeatherFormat.Codes codes = new WeatherFormat.Codes(List.of(), code -> PresentWeather.UNKNOWN);
    private int minutes;
    private BiFunction<List<Cells>, String, Preamble> preamble = (above, station) -> Preamble.NONE;

    /** Each sign is a list of headings, parted by spaces, that together show the format. */
    FormatBuilder(String title, String credit, String... signs) {
        this.title = title;
        this.credit = credit;
        for (String sign : signs) {
            this.signs.add(Arrays.stream(sign.split(" ")).map(Heading::plain).collect(Collectors.toSet()));
        }
    }

    FormatBuilder depthOf(int minutesCovered, WeatherFormat.Trait... more) {
        minutes = minutesCovered;
        traits.addAll(List.of(more));
        return this;
    }

    FormatBuilder column(WeatherField field, String heading, String unit) {
        columns.add(new WeatherFormat.Column(field, heading, unit));
        return this;
    }

    FormatBuilder remark(Remark remark, String... headings) {
        remarks.put(remark, List.of(headings));
        return this;
    }

    FormatBuilder codes(Function<String, PresentWeather> meaning, String... headings) {
        codes = new WeatherFormat.Codes(List.of(headings), meaning);
        return this;
    }

    FormatBuilder preamble(BiFunction<List<Cells>, String, Preamble> reader) {
        preamble = reader;
        return this;
    }

    WeatherFormat build() {
        return new WeatherFormat(title, credit, signs, columns, remarks, codes, minutes, traits, preamble);
    }
}
