package org.keraun.lightning.placement.findings;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.keraun.lightning.placement.Advice;
import org.keraun.lightning.placement.Placement;
import org.keraun.result.Findings;
import org.keraun.result.Item;
import org.keraun.result.Names;
import org.keraun.result.Subject;
import org.keraun.result.Text;

/** The sentences on a whole study of one or more lines. */
public final class ShieldSummary {
    private ShieldSummary() {}

    public static Findings of(List<Placement> lines) {
        Findings.Builder out = Findings.of(Subject.SHIELD, Item.STUDY);
        if (lines.size() == 1) {
            new ShieldAnswers(lines.get(0)).headline().forEach(out::answer);
            return out.build();
        }
        List<Text> sentences = Stream.of(
                        sentence(
                                lines,
                                line -> line.advice() == Advice.LEAVE && !line.endsOnly(),
                                "Leave the shield wires as they are on {}."),
                        sentence(
                                lines,
                                line -> line.advice() == Advice.LEAVE && line.endsOnly(),
                                "On {} the shield wires can stay, but meet the target only at the ends that they cover."),
                        sentence(lines, line -> line.advice() == Advice.MOVE, "Move or add shield wires on {}."),
                        sentence(
                                lines,
                                line -> line.advice() == Advice.NONE,
                                "No position meets the shielding target within the rules on {}."),
                        sentence(
                                lines,
                                line -> line.present().leadersDisagree()
                                        || line.advised().leadersDisagree(),
                                "Vertical and slanted leaders disagree about the target on {}."))
                .flatMap(Optional::stream)
                .toList();
        return out.answer(Text.join(" ", sentences)).build();
    }

    private static Optional<Text> sentence(List<Placement> lines, Predicate<Placement> concerns, String template) {
        List<String> names =
                lines.stream().filter(concerns).map(line -> line.line().name()).toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Text.of(template, Names.few(names)));
    }
}
