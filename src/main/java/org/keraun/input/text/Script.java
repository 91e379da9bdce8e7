package org.keraun.input.text;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The writing of some languages in one code page, known just well enough to tell its words from garbled ones.
 *
 * @param letters beyond ASCII, in lower case; of another alphabet than the Latin, the commonest first; for an East
 *     Asian code page, the first and the last of each block of everyday characters
 * @param odd finds spellings that these languages seldom have, in lower case
 */
record Script(String codePage, String name, Kind kind, String letters, String odd) {
    enum Kind {
        LATIN,
        /** Of few users, and with letters that others mean differently: these are read, but with a doubt. */
        RARE_LATIN,
        ALPHABET,
        EAST_ASIAN
    }

    private static final String WESTERN_LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüœßšžÿ";
    private static final String WESTERN_ODD =
            "[ìòù](?=\\p{L})|(?<=[aeoyáéíúš])è|^è(?![vz]e)(?=\\p{L})|è(?=[aeikouáí]|n[^e])|[aeiou]ø"
                    + "|ø(?=[aiáíì])|(?<=[ptkdb])ø(?=e)|[aeiouè]æ|æ[aeiou]|ã(?![eos]|$)|õ(?!e)|(?<![aeiou])[ïÿ]|ê(?=[bdgk]|$)"
                    + "|ñ(?![aeiouáéíóú])|œ(?![iu])|[ìí]è|^[âãäæçêëìíîïñòõùûüßœ]$";
    private static final String CYRILLIC = "оаеинтсрвлкпмдуяыьгзбчйхжшюціщэфёєїъўґјљњћђџ";
    private static final String CYRILLIC_ODD = "^[ыьъ]|[аеиоуыэюяйьъ][ыьъ]|[бвгджзклмнпрстфхцчшщ]й";
    private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
    private static final String CENTRAL = "Central European";
    private static final String SIGNS = "°µ²³€£§¹ª¿¡†±×·«»‘’“”„–—…©®™º½¼¾‰•´¥№\u00A0\u00AD";

    /** The Western ones come first. */
    static final List<Script> ALL = List.of(
            latin("windows-1252", "Western", WESTERN_LETTERS, WESTERN_ODD),
            new Script(
                    "windows-1252",
                    "Icelandic",
                    Kind.RARE_LATIN,
                    "áæðéíóöøúýþ",
                    "^[ðý]|\\p{L}þ|ý\\p{L}*ý|ý[nð]?$|[cqwz]"),
            latin("windows-1252", "Danish", "æøåé", "[aeiou]æ$|iæ"),
            new Script("windows-1252", "Estonian", Kind.RARE_LATIN, "äõöüšž", "õ$"),
            latin("windows-1252", "Catalan", "àçèéíïòóúü", "è[aeouk]|^è|ò[aeou]"),
            latin("windows-1254", "Turkish", "âçğıiîöşûü", "(?<![aeıioöuüâ])ğ"),
            latin("windows-1250", CENTRAL, "áäčďéěíĺľňóôöřšťúůüýž", "^[ěů]|[^aeiouyáéíěů]ř(?![aeiouyáéíě])|ĺ"),
            latin("windows-1250", CENTRAL, "ąćęłńóśźż", "^[ąęń]|ń[aeiou]"),
            latin("windows-1250", CENTRAL, "čćđšž", "[^aeiou]ć[^aeiou]"),
            latin("windows-1250", CENTRAL, "áéíóöőúüű", ""),
            latin("windows-1250", CENTRAL, "ăâîşţ", "ă[oe]|^n?ş$"),
            latin("windows-1257", "Baltic", "ąčęėįšųūž", ""),
            latin("windows-1257", "Baltic", "āčēģīķļņšūž", ""),
            latin("IBM850", "Western, of DOS", WESTERN_LETTERS, WESTERN_ODD),
            latin("x-MacRoman", "Western, of the Macintosh", WESTERN_LETTERS, WESTERN_ODD),
            new Script("windows-1251", "Cyrillic", Kind.ALPHABET, CYRILLIC, CYRILLIC_ODD),
            new Script("KOI8-R", "Cyrillic", Kind.ALPHABET, CYRILLIC, CYRILLIC_ODD),
            new Script("IBM866", "Cyrillic", Kind.ALPHABET, CYRILLIC, CYRILLIC_ODD),
            new Script("windows-1253", "Greek", Kind.ALPHABET, "αοιετνςρσκπλμηυίάόέγδήωύθχφώβξζψϊϋ", "ς\\p{L}"),
            new Script("windows-1256", "Arabic", Kind.ALPHABET, "اليمونرةبتعدسفقحجكهأطشصخزىإضغثذئءظؤآ", "[ةى]\\p{L}"),
            new Script("windows-1255", "Hebrew", Kind.ALPHABET, "יוהלארתבמשנעםדקחפסכגטצןזךףץ", "[םןךףץ]\\p{L}"),
            new Script("EUC-KR", "Korean", Kind.EAST_ASIAN, "가힝", ""),
            new Script("GBK", "Simplified Chinese", Kind.EAST_ASIAN, "啊座", ""),
            new Script("Big5", "Traditional Chinese", Kind.EAST_ASIAN, "一籲", ""),
            new Script("Shift_JIS", "Japanese", Kind.EAST_ASIAN, "ぁヶ亜腕", ""));

    private static Script latin(String codePage, String name, String letters, String odd) {
        return new Script(codePage, name, Kind.LATIN, letters, odd);
    }

    boolean isWestern() {
        return codePage.equals("windows-1252");
    }

    Charset charset() {
        return CodePages.extended(Charset.forName(codePage));
    }

    /**
     * How unlikely the words are in this script, roughly as the logarithm of the odds against them. A usual accented
     * letter or sign counts nothing, so ordinary Western text comes to zero and no other script can beat it.
     */
    double oddness(List<byte[]> words) {
        Charset charset = charset();
        Pattern spelling = Pattern.compile(odd.isEmpty() ? "(?!)" : odd, Pattern.MULTILINE);
        double sum = kind == Kind.RARE_LATIN ? 4 : 0;
        for (byte[] bytes : words) {
            String word = new String(bytes, charset);
            for (int i = 0; i < word.length(); i++) {
                sum += word.charAt(i) < 0x80 ? 0 : oddness(word, i, charset);
            }
            sum += 4
                    * spelling.matcher(NO_LETTERS
                                    .matcher(word.toLowerCase(Locale.ROOT))
                                    .replaceAll("\n"))
                            .results()
                            .count();
        }
        return sum;
    }

    private double oddness(String word, int i, Charset charset) {
        char letter = word.charAt(i);
        char before = i > 0 ? word.charAt(i - 1) : ' ';
        char after = i + 1 < word.length() ? word.charAt(i + 1) : ' ';
        if (kind == Kind.EAST_ASIAN) {
            return ofCharacter(letter, charset) + (isSmallLatin(before) || isSmallLatin(after) ? 4 : 0);
        }
        if (SIGNS.indexOf(letter) >= 0) {
            return ofSign(letter, before, after);
        }
        int rank = letters.indexOf(Character.toLowerCase(letter));
        if (rank < 0) {
            return 8;
        }
        boolean miscased = Character.isUpperCase(letter)
                ? Character.isLowerCase(before)
                : letter != 'ß' && isLatin(after) && Character.isUpperCase(after);
        return (miscased ? 5 : 0)
                + (kind == Kind.ALPHABET ? ofOwnLetter(rank, letter, before, after) : ofAccent(i, before, after));
    }

    /** Capitals cost a little, since KOI8-R has them where Windows-1251 has its small letters. */
    private static double ofOwnLetter(int rank, char letter, char before, char after) {
        boolean capitals = Character.isUpperCase(before) && Character.isUpperCase(letter);
        return 0.06 * rank + (isLatin(before) || isLatin(after) ? 6 : 0) + (capitals ? 0.3 : 0);
    }

    /** Accented letters seldom come three in a row, or two as a word. */
    private static double ofAccent(int place, char before, char after) {
        boolean pair = before >= 0x80 && Character.isLetter(before);
        return pair && (after >= 0x80 ? Character.isLetter(after) : place == 1 && !isLatin(after)) ? 5 : 0;
    }

    /** A sign stands beside a word, or within a unit or an elision; not among letters or other signs. */
    private static double ofSign(char sign, char before, char after) {
        boolean follows = Character.isLetter(before);
        boolean misplaced = switch (sign) {
            case '’', '‘', '´', '·', '–', '—', '×', '²', '°', '\u00A0', '\u00AD' -> false;
            case '³' -> "mst".indexOf(before) < 0 && (follows || Character.isLetter(after));
            case 'º', 'ª' -> Character.isLowerCase(after) || (follows && "Nn".indexOf(before) < 0);
            case '£', '¥', '¼', '½', '¾', '¹' ->
                Character.isLowerCase(before) || (Character.isLetter(after) && "kKmM".indexOf(after) < 0);
            case '¿', '¡' -> follows;
            default -> follows && Character.isLetter(after);
        };
        boolean crowded = before >= 0x80 && before != '\u00A0' && "»”“’…\u00A0".indexOf(sign) < 0;
        return misplaced ? 6 : crowded ? 3 : 0;
    }

    /** Each code page keeps its everyday characters together. Korean's lie within the block of Chinese, so go first. */
    private double ofCharacter(char letter, Charset charset) {
        int code = code(letter, charset);
        for (int i = 0; i < letters.length(); i += 2) {
            boolean extension = charset.name().matches("GB18030|x-windows-949") && (code & 0xFF) < 0xA1;
            if (code >= code(letters.charAt(i), charset)
                    && code <= code(letters.charAt(i + 1), charset)
                    && !extension) {
                return 1.2;
            }
        }
        boolean punctuation = "（）、。，：・ー－～℃°±×Ω㎜㎡㎞\u3000".indexOf(letter) >= 0 || (letter >= '０' && letter <= 'Ｚ');
        return punctuation ? 1.5 : letter == '\uFFFD' ? 14 : 9;
    }

    private static int code(char letter, Charset charset) {
        byte[] bytes = String.valueOf(letter).getBytes(charset);
        return bytes.length == 2 ? ((bytes[0] & 0xFF) << 8) | (bytes[1] & 0xFF) : 0;
    }

    private static boolean isLatin(char letter) {
        return letter < 0x80 && Character.isLetter(letter);
    }

    private static boolean isSmallLatin(char letter) {
        return letter >= 'a' && letter <= 'z';
    }
}
