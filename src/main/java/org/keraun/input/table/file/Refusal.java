package org.keraun.input.table.file;

import java.io.IOException;

/** A file that can be opened but will not be read, with the reason in the user's words. */
final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    Refusal(String reason) {
        super(reason);
        this.reason = reason;
    }

    static Refusal tooLarge(String what, long limit) {
        return new Refusal(what + " is larger than the limit of " + (limit >> 20)
                + " MB. Check that it is the right file, or split it.");
    }

    static Refusal damagedWorkbook() {
        return new Refusal("the workbook is damaged. Open it in a spreadsheet, and save it again as XLSX or CSV.");
    }

    static Refusal oversizedCell() {
        return new Refusal(
                "a cell or a row of the workbook is larger than a spreadsheet allows. Save the table again.");
    }

    /** A packed file that ends early, or does not unpack to what was packed. */
    static Refusal broken(boolean cutShort) {
        return new Refusal("the file is " + (cutShort ? "cut short, as when a download breaks off" : "damaged")
                + ". Download or save it again.");
    }

    String reason() {
        return reason;
    }
}
