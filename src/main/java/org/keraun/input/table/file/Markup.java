package org.keraun.input.table.file;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * Steps through the tags of a workbook's XML part. Names are compared without their namespace, so Strict and Transitional
 * Open XML read alike. A DTD is refused, and so is a tag or a text too long to hold.
 */
final class Markup implements Closeable {
    /** A cell holds 32 767 characters, of up to four bytes. */
    private static final int LONGEST = 1 << 18;

    private static final int DEEPEST = 100;

    private final Counted in;
    private final XMLStreamReader xml;
    private int depth;
    /** Whether the parser stands on a tag that {@link #next} has yet to give. */
    private boolean ahead;

    /** The parser builds a tag or a text whole, so it is stopped from the outside. */
    private static final class Counted extends FilterInputStream {
        private long read;
        private long atLastTag;

        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (read - atLastTag > LONGEST) {
                throw Refusal.oversizedCell();
            }
            int count = super.read(bytes, offset, length);
            read += Math.max(0, count);
            return count;
        }
    }

    Markup(InputStream part) throws IOException {
        in = new Counted(part);
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // A lazy parser tells of damage by unchecked exceptions.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            xml = factory.createXMLStreamReader(in);
        } catch (XMLStreamException failure) {
            part.close();
            throw cause(failure);
        }
    }

    /** Reads a part to its end, and tells whether it has a word. That is several times faster than by its tags. */
    static boolean mentions(InputStream part, String word) throws IOException {
        String tail = "";
        boolean found = false;
        for (byte[] bytes = part.readNBytes(LONGEST); bytes.length > 0; bytes = part.readNBytes(LONGEST)) {
            String text = tail + new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", ""); // UTF-16 too.
            found |= text.contains(word);
            tail = text.substring(Math.max(0, text.length() - word.length()));
        }
        return found;
    }

    /** Goes to the next opening or closing tag; false at the end. */
    boolean next() throws IOException {
        int event = ahead ? xml.getEventType() : step();
        ahead = false;
        while (!isTag(event) && event != XMLStreamConstants.END_DOCUMENT) {
            event = step();
        }
        return isTag(event);
    }

    private static boolean isTag(int event) {
        return event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT;
    }

    private int step() throws IOException {
        try {
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            if (event == XMLStreamConstants.DTD) {
                throw new Refusal("the workbook holds a DTD, which no spreadsheet writes. Save the table again.");
            }
            if (isTag(event)) {
                in.atLastTag = in.read;
                depth += event == XMLStreamConstants.START_ELEMENT ? 1 : -1;
            }
            if (depth > DEEPEST) {
                throw Refusal.damagedWorkbook();
            }
            return event;
        } catch (XMLStreamException failure) {
            throw cause(failure);
        }
    }

    private static IOException cause(XMLStreamException failure) {
        Throwable nested = failure.getNestedException() == null ? failure.getCause() : failure.getNestedException();
        return nested instanceof Refusal refusal ? refusal : Refusal.damagedWorkbook();
    }

    /** Goes to the next opening tag within the element of that name, in which the reading stands; false at its end. */
    boolean nextIn(String element) throws IOException {
        while (next()) {
            if (xml.isStartElement() || xml.getLocalName().equals(element)) {
                return xml.isStartElement();
            }
        }
        throw Refusal.damagedWorkbook();
    }

    /** Goes to the next opening tag of that name; false at the end. */
    boolean seek(String name) throws IOException {
        while (next()) {
            if (opens(name)) {
                return true;
            }
        }
        return false;
    }

    boolean opens(String name) {
        return !ahead && xml.isStartElement() && xml.getLocalName().equals(name);
    }

    /** Reads on to the end, where the part's checksum is compared. */
    void finish() throws IOException {
        in.atLastTag = Long.MAX_VALUE;
        in.transferTo(OutputStream.nullOutputStream());
    }

    /** The bytes read so far. */
    long position() {
        return in.read;
    }

    /** The attribute's value; empty if the tag has none. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** The attribute's digits as a number, letters passed over: the row of {@code C12}. Zero without the attribute. */
    int digits(String name) {
        return number(attribute(name), '0', 10, 0);
    }

    /** Its capitals as a number: 3 for {@code C12}. Zero without the attribute. */
    int capitals(String name) {
        return number(attribute(name), 'A', 26, 1);
    }

    private static int number(String text, char first, int base, int least) {
        long number = 0;
        for (int i = 0; i < text.length() && number < Integer.MAX_VALUE; i++) {
            int digit = text.charAt(i) - first;
            if (digit >= 0 && digit < base) {
                number = base * number + digit + least;
            }
        }
        return number < Integer.MAX_VALUE ? (int) number : Integer.MAX_VALUE;
    }

    /** The text that follows the opening tag. */
    String text() throws IOException {
        String text = "";
        for (int event = step(); !isTag(event) && event != XMLStreamConstants.END_DOCUMENT; event = step()) {
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text = text.isEmpty() ? xml.getText() : text + xml.getText();
            }
        }
        ahead = true;
        return text;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
