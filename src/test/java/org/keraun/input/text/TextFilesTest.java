package org.keraun.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class TextFilesTest {
    private static String decode(byte[] bytes) {
        Problems problems = new Problems();
        String text = TextFiles.decode(bytes, new Location("study.yaml", 0), problems);
        assertThat(problems.warnings()).isEmpty();
        return text;
    }

    @Test
    void strayBytesDoNotGarbleTheOneAccentOfAUtf8Text() {
        byte[] bytes = "Aïn M'lila, 5 ?C, 7 ?C".getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = bytes[i] == '?' ? (byte) 0xB0 : bytes[i];
        }
        assertThat(decode(bytes)).isEqualTo("Aïn M'lila, 5 °C, 7 °C");
    }

    @Test
    void windowsTextThatLooksLikeUtf8InOnePlaceStaysWindowsText() {
        String text = "«\u00A0pylône élevé\u00A0»";
        assertThat(decode(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text);
    }
}
