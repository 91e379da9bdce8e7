package org.keraun.input.study;

import org.keraun.input.schema.Fields;
import org.keraun.input.study.line.TowerBook;
import org.keraun.input.text.Problems;
import org.keraun.study.Economics;

/**
 * What every part of a study may need while it is read.
 *
 * @param study the top-level keys
 */
public record Context(
        Fields study,
        double frequency,
        Economics economics,
        ConductorBook conductors,
        TowerBook towers,
        ProfileKeys profiles) {

    public Problems problems() {
        return study.problems();
    }
}
