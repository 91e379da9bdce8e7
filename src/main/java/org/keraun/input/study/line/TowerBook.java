package org.keraun.input.study.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keraun.input.catalog.StandardTower;
import org.keraun.input.catalog.TowerTable;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Slot;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Location;
import org.keraun.input.text.Once;
import org.keraun.input.text.Problems;
import org.keraun.input.text.Spelling;
import org.keraun.line.Line;
import org.keraun.line.Tower;

/** The towers that lines and routes may name: the study's own, then the catalog's, which is read only when needed. */
public final class TowerBook {
    private record Entry(Fields fields, Optional<Tower> tower) {}

    private final Reading reading;
    private final Once<Map<String, Entry>> towers;

    /** By their bare names. */
    private final Once<Map<String, StandardTower>> catalog;

    public TowerBook(Fields study) {
        reading = study.reading();
        towers = new Once<>(() -> {
            Map<String, Entry> read = new LinkedHashMap<>();
            study.find(TowerKeys.TOWERS)
                    .orElse(Map.of())
                    .forEach((name, fields) -> read.put(
                            name, new Entry(fields, study.problems().attempt(() -> TowerKeys.read(name, fields)))));
            return read;
        });
        catalog = new Once<>(() -> {
            Map<String, StandardTower> read = new LinkedHashMap<>();
            TowerTable.read(Optional.empty(), study.reading()).forEach(one -> read.put(Spelling.bare(one.name()), one));
            return read;
        });
        study.problems().check(towers::get);
    }

    /** The tower of that name, or the error that {@code blame} makes of a message. */
    Tower named(String name, Function<String, Abandoned> blame) {
        Entry entry = towers.get().get(name);
        if (entry != null) {
            return entry.tower().orElseThrow(Abandoned::new);
        }
        String wanted = Spelling.bare(name);
        StandardTower standard = catalog.get().get(wanted);
        if (standard == null) {
            throw reading.problems().overflowed() ? new Abandoned() : blame.apply(unknown(name));
        }
        // A standard name has many spellings, and the study's own tower wins under any of them.
        return towers.get().keySet().stream()
                .filter(own -> Spelling.bare(own).equals(wanted))
                .findFirst()
                .map(own -> named(own, blame))
                .orElseGet(standard::tower);
    }

    private String unknown(String name) {
        Set<String> own = towers.get().keySet();
        List<String> all = new ArrayList<>(own);
        catalog.get().values().forEach(tower -> all.add(tower.name()));
        // Where no name is close, the study's few towers are still worth listing.
        String hint = Spelling.hint(name, Spelling.nearest(name, all).isPresent() ? all : own);
        return ("there is no tower " + Problems.quote(name) + ". " + hint).strip()
                + " Define it under `towers`, or see `keraun catalog towers`.";
    }

    /**
     * If a tower of the line or of its route is a standard one, records its assumptions and checks its voltage.
     *
     * @param warn takes a doubt, worded to follow the tower's name
     */
    void noteUse(Tower tower, Line line, Consumer<String> warn) {
        if (isStandard(tower)) {
            StandardTower standard = Objects.requireNonNull(catalog.get().get(Spelling.bare(tower.name())));
            StandardTowerNotes notes = new StandardTowerNotes(standard, line);
            reading.assumptions().addAll(notes.assumptions());
            notes.warnings().forEach(warn);
        }
    }

    /** Where each of a tower's wires is written, in the order of a cross-section; for a standard one, where it is named. */
    List<Location> places(Tower tower, Slot named) {
        Entry entry = towers.get().get(tower.name());
        if (entry == null) {
            return Collections.nCopies(
                    tower.phases().size() + tower.shieldWires().size(),
                    named.node().where());
        }
        Fields fields = entry.fields();
        return Stream.concat(TowerKeys.live(fields).stream(), TowerKeys.earthed(fields).stream())
                .map(Fields::where)
                .toList();
    }

    /** How many of a tower's earthed wires are neutrals. */
    int neutrals(Tower tower) {
        Entry entry = towers.get().get(tower.name());
        return entry == null
                ? 0
                : tower.shieldWires().size()
                        - entry.fields().all(TowerKeys.SHIELD_WIRES).size();
    }

    /** Whether it comes from the catalog, and not from the study. */
    boolean isStandard(Tower tower) {
        return !towers.get().containsKey(tower.name());
    }
}
