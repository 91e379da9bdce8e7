package org.keraun.input.table.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.keraun.input.table.file.Unpacked.Allowance;
import org.keraun.input.text.Limits;

/** The parts of an XLSX file (ECMA-376). Its texts and styles are held; its worksheets are streamed. */
final class Workbook implements Closeable {
    private static final int MOST_PARTS = 10_000;

    /** Readers open a table several times to look ahead, and a large one should be searched only once. */
    private static final ThreadLocal<SoftReference<Contents>> LAST =
            ThreadLocal.withInitial(() -> new SoftReference<>(null));

    /** A sheet, by the name on its tab. A chart's has no cells. */
    record Tab(String name, String part, boolean hidden, boolean chart) {}

    /** One part's reference to another. */
    private record Link(String type, String part) {}

    /** What is held of the workbook whose parts have these checksums. The merged ranges are added as they are read. */
    private record Contents(List<Long> checksums, List<Tab> tabs, WorkbookCells cells, Map<Tab, Merges> merges) {}

    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final Allowance held = new Allowance("the workbook's text", Limits.WORKBOOK_TEXT_BYTES);
    private final Allowance streamed = worksheetAllowance();
    private final Contents contents;

    Workbook(ZipFile zip) throws IOException {
        this.zip = zip;
        checkCount(zip.size());
        for (ZipEntry entry : Collections.list(zip.entries())) {
            ZipEntry twin = parts.put(key(entry.getName()), entry);
            if (twin != null && twin.getCrc() != entry.getCrc()) {
                throw Refusal.damagedWorkbook();
            }
        }
        List<Long> checksums = zip.stream()
                .flatMap(entry -> Stream.of((long) entry.getName().hashCode(), entry.getCrc(), entry.getSize()))
                .toList();
        Contents last = LAST.get().get();
        contents = last != null && last.checksums().equals(checksums) ? last : read(checksums);
        LAST.set(new SoftReference<>(contents));
    }

    private Contents read(List<Long> checksums) throws IOException {
        WorkbookCells cells = new WorkbookCells();
        String main = links("").values().stream()
                .filter(link -> link.type().equals("officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        Map<String, Link> links = links(main);
        List<Tab> tabs = readTabs(main, links, cells);
        for (Link link : links.values()) {
            boolean texts = link.type().equals("sharedStrings");
            // Some programs refer to a part that they had no need to write.
            if ((texts || link.type().equals("styles")) && parts.containsKey(link.part())) {
                try (Markup xml = open(link.part(), held)) {
                    if (texts) {
                        cells.readTexts(xml);
                    } else {
                        cells.readFormats(xml);
                    }
                }
            }
        }
        return new Contents(checksums, tabs, cells, new HashMap<>());
    }

    List<Tab> tabs() {
        return contents.tabs();
    }

    /** The merged ranges follow the rows, so a first pass fetches them. It also checks the part's size and checksum. */
    Worksheet open(Tab tab) throws IOException {
        Map<Tab, Merges> merges = contents.merges();
        Merges ranges = merges.get(tab);
        if (ranges == null) {
            ranges = new Merges();
            try (InputStream part = unpack(tab.part(), streamed)) {
                if (Markup.mentions(part, "mergeCell")) {
                    try (Markup xml = open(tab.part(), worksheetAllowance())) {
                        ranges.read(xml, merges.values());
                    }
                }
            }
            merges.put(tab, ranges);
        }
        return new Worksheet(open(tab.part(), worksheetAllowance()), contents.cells(), ranges);
    }

    private static Allowance worksheetAllowance() {
        return new Allowance("the unpacked workbook", Limits.WORKBOOK_BYTES);
    }

    private List<Tab> readTabs(String main, Map<String, Link> links, WorkbookCells cells) throws IOException {
        List<Tab> tabs = new ArrayList<>();
        try (Markup xml = open(main, held)) {
            while (xml.next()) {
                if (xml.opens("workbookPr") && List.of("1", "true").contains(xml.attribute("date1904"))) {
                    cells.countFrom1904();
                }
                Link link = xml.opens("sheet") ? links.get(xml.attribute("id")) : null;
                if (link != null) {
                    boolean hidden = xml.attribute("state").endsWith("idden");
                    tabs.add(new Tab(
                            xml.attribute("name"),
                            link.part(),
                            hidden,
                            !link.type().equals("worksheet")));
                    checkCount(tabs.size());
                }
            }
        }
        if (tabs.isEmpty()) {
            throw Refusal.damagedWorkbook();
        }
        return tabs;
    }

    private Map<String, Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (parts.containsKey(list)) {
            try (Markup xml = open(list, held)) {
                while (xml.next()) {
                    if (xml.opens("Relationship")) {
                        String type = xml.attribute("Type");
                        String target = xml.attribute("Target");
                        links.put(
                                xml.attribute("Id"),
                                new Link(
                                        type.substring(type.lastIndexOf('/') + 1),
                                        key(target.startsWith("/") ? target : folder + target)));
                        checkCount(links.size());
                    }
                }
            }
        }
        return links;
    }

    private static void checkCount(int count) throws Refusal {
        if (count > MOST_PARTS) {
            throw new Refusal(
                    "the workbook has more than the limit of " + MOST_PARTS + " parts. Save the table alone.");
        }
    }

    /** Programs differ in letter case and slashes, and in how they reach a part. */
    private static String key(String name) {
        List<String> steps = new ArrayList<>();
        for (String step : name.toLowerCase(Locale.ROOT).replace('\\', '/').split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty()) {
                steps.remove(steps.size() - 1);
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private Markup open(String part, Allowance allowance) throws IOException {
        return new Markup(unpack(part, allowance));
    }

    private InputStream unpack(String part, Allowance allowance) throws IOException {
        ZipEntry entry = parts.get(part);
        if (entry == null) {
            throw Refusal.damagedWorkbook();
        }
        allowance.check(entry.getSize());
        return new Unpacked(zip.getInputStream(entry), () -> {}, entry.getCrc(), allowance);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
