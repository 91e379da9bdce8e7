package org.keraun.input.table.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.file.Workbook.Tab;
import org.keraun.input.text.Problems;

/** The rows of an XLSX workbook, from the worksheet that is named, or else the visible one whose heading fits best. */
final class WorkbookRows implements RawRows {
    private static final int MOST_SHEETS = 200;

    private final Workbook workbook;
    private final TableFile file;
    private final Consumer<String> warnings;
    private final List<Tab> tabs;
    private final List<Cells> above = new ArrayList<>();
    private Worksheet sheet;

    WorkbookRows(Workbook workbook, TableFile file, Consumer<String> warnings) throws IOException {
        this.workbook = workbook;
        this.file = file;
        this.warnings = warnings;
        tabs = file.sheet().isEmpty() ? worksheets(false) : List.of(named());
        Tab first = firstFilled(tabs);
        if (first == null) {
            throw new Refusal(whyNoCells());
        }
        sheet = workbook.open(first);
    }

    private List<Tab> worksheets(boolean hidden) {
        return workbook.tabs().stream()
                .filter(tab -> !tab.chart() && tab.hidden() == hidden)
                .limit(MOST_SHEETS)
                .toList();
    }

    private Tab named() throws Refusal {
        List<String> names = workbook.tabs().stream().map(Tab::name).toList();
        Tab tab = workbook.tabs().get(file.sheetAmong(names, "the workbook has no worksheet"));
        if (tab.chart()) {
            throw new Refusal("the sheet " + Problems.quote(tab.name())
                    + " is a chart. Name the worksheet that holds its values.");
        }
        return tab;
    }

    private @Nullable Tab firstFilled(List<Tab> among) throws IOException {
        for (Tab tab : among) {
            try (Worksheet probe = workbook.open(tab)) {
                if (probe.next() != null) {
                    return tab;
                }
            }
        }
        return null;
    }

    private String whyNoCells() throws IOException {
        if (!file.sheet().isEmpty()) {
            return "the worksheet " + Problems.quote(tabs.get(0).name()) + " is empty. Fill it in, or name another.";
        }
        Tab hidden = firstFilled(worksheets(true));
        if (hidden != null) {
            return "only hidden worksheets hold anything. To read one, give " + file.how("sheet", hidden.name()) + ".";
        }
        return workbook.tabs().stream().anyMatch(Tab::chart)
                ? "the workbook holds only charts. Name the one that holds their values."
                : "every cell of the workbook is empty; a picture or a chart is not read. Put the table in its cells.";
    }

    @Override
    public Optional<Cells> heading(ToIntFunction<Cells> score) throws IOException {
        above.clear();
        List<Fit> fits = best(tabs, score, 1);
        if (fits.isEmpty()) {
            refuseIfHidden(score);
            return Optional.empty();
        }
        Fit fit = fits.get(0);
        if (fits.size() > 1) {
            String other = fits.get(1).tab().name();
            warnings.accept("the worksheet " + Problems.quote(fit.tab().name()) + " is read, and "
                    + Problems.quote(other) + " is not, though it fits as well. Name the one that is meant, as in "
                    + file.how("sheet", other) + ".");
        }
        sheet.close();
        sheet = workbook.open(fit.tab());
        for (int i = 0; i < fit.heading().end(); i++) {
            Cells row = sheet.next();
            if (row != null && i < fit.heading().start()) {
                above.add(row);
            }
        }
        return Optional.of(fit.heading().names());
    }

    /** One known name may be chance. */
    private void refuseIfHidden(ToIntFunction<Cells> score) throws IOException {
        List<Fit> hidden = best(file.sheet().isEmpty() ? worksheets(true) : List.of(), score, 2);
        if (!hidden.isEmpty()) {
            throw new Refusal("only a hidden worksheet has a heading that is known. To read it, give "
                    + file.how("sheet", hidden.get(0).tab().name()) + ".");
        }
    }

    private record Fit(Tab tab, WorkbookHeading.Found heading) {}

    /** The first worksheet that fits best, and the next that fits as well. */
    private List<Fit> best(List<Tab> among, ToIntFunction<Cells> score, int least) throws IOException {
        List<Fit> fits = new ArrayList<>();
        int bestScore = least;
        for (Tab tab : among) {
            WorkbookHeading.Found found = new WorkbookHeading(top(tab), score).find();
            if (found.score() > bestScore) {
                fits.clear();
                bestScore = found.score();
            }
            if (found.score() == bestScore && fits.size() < 2) {
                fits.add(new Fit(tab, found));
            }
        }
        return fits;
    }

    private List<SheetRow> top(Tab tab) throws IOException {
        List<SheetRow> top = new ArrayList<>();
        try (Worksheet rows = workbook.open(tab)) {
            for (SheetRow row = rows.next(); row != null; row = rows.next()) {
                top.add(row);
                if (top.size() == TOP || rows.position() > Worksheet.LONGEST_ROW) {
                    break;
                }
            }
        }
        return top;
    }

    @Override
    public List<Cells> above() {
        return above;
    }

    @Override
    public @Nullable Cells next() throws IOException {
        return sheet.next();
    }

    @Override
    public boolean commaSeparated() {
        return false;
    }

    @Override
    public void close() throws IOException {
        try (workbook) {
            sheet.close();
        }
    }
}
