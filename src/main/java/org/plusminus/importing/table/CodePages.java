package org.plusminus.importing.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Guesses the code page of a text that is not Unicode. The likeliest is the one in which the most
 * words are spelled as some language could spell them.
 */
final class CodePages {
  /** A code page, and what a word looks like in the languages that use it. */
  private record Page(String name, Pattern word) {
    Page(String name, String word) {
      this(name, Pattern.compile(word));
    }

    long spelled(List<byte[]> words) {
      Charset charset = Charset.forName(name);
      return words.stream()
          .map(bytes -> BETWEEN_WORDS.splitAsStream(new String(bytes, charset)))
          .filter(parts -> parts.allMatch(part -> isAscii(part) || word.matcher(part).matches()))
          .count();
    }
  }

  /** Signs that tables have in any language, each where it usually stands. */
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "[\\p{Punct}\u00a0\u00ad°§×÷·•–—“‘’´«»€‰™®©…²]|(?<!\\p{L})[µμ„¿¡±Ø](?=[\\p{ASCII}]|$)"
              + "|(?<=[mM]|^)³|(?<=^|[nN])º|(?<!\\p{L})[£¥¹¼½¾ª](?!\\p{L})|”(?!\\p{L})");

  /** Without Icelandic, whose ð, ý and þ are more often misread Turkish. */
  private static final String WESTERN_WORD =
      latin("äöüßé àâæçéèêëîïôœùûüÿ áéíñóúü áàâãçéêíóôõú àèéìòù åäöæøéü áäéíóôõöúüýšž");

  private static final Page WESTERN = new Page(Encoding.WESTERN.name(), "(?!ì)" + WESTERN_WORD);

  /** A Greek word has one accent unless it is short or in capitals, and ς only at its end. */
  private static final String GREEK_WORD =
      "(?!.*ς.)(?:[Α-Ω]+|[Α-Ω]?[α-ω]{0,3}|(?:[ΆΈΉΊΌΎΏ]|[Α-Ω]?[α-ωϊϋ]*[άέήίόύώΐΰ])[α-ωϊϋ]*)";

  /** Of two that fit equally well, the earlier is named. */
  private static final List<Page> OTHERS =
      List.of(
          new Page("windows-1254", latin("âçğıİöşü")),
          new Page(
              "windows-1250",
              latin("ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ äöüß")),
          new Page("windows-1251", "[А-ЯЁЄІЇҐЈЉЊЋЂЏЎ№]+|[А-ЯЁЄІЇҐЈЉЊЋЂЏЎ]?[а-яёєіїґјљњћђџў]+"),
          new Page("windows-1253", GREEK_WORD),
          new Page("windows-1257", latin("ąčęėįšųūž āčēģīķļņšūž äõöüšž")),
          new Page("IBM850", WESTERN_WORD),
          new Page("Shift_JIS", "[\\p{Alpha}\\p{IsHan}\u3000-\u30ff！-～℃]+"),
          // The rare signs that GBK adds to GB2312 would fit nearly any bytes.
          new Page("GB2312", "[\\p{Alpha}\\p{IsHan}\u3000-\u303f！-～℃]+"));

  private CodePages() {}

  /**
   * Empty if the words look Western European.
   *
   * @param words those of a file that are not ASCII
   */
  static Optional<Charset> likelierThanWestern(List<byte[]> words) {
    List<byte[]> legacy =
        words.stream().filter(word -> new String(word, UTF_8).contains("\ufffd")).toList();
    long western = WESTERN.spelled(legacy);
    if (western == legacy.size()) {
      return Optional.empty();
    }
    Optional<String> best = Optional.empty();
    long most = western;
    for (Page page : OTHERS) {
      long spelled = Charset.isSupported(page.name()) ? page.spelled(legacy) : 0;
      if (spelled > most) {
        best = Optional.of(page.name());
        most = spelled;
      }
    }
    return best.map(name -> Charset.forName(name.replace("GB2312", "GBK")));
  }

  /**
   * A word from one of these alphabets, which are given by their letters beyond a to z. Such
   * letters do not come in long runs, or as a capital after a small letter.
   */
  private static String latin(String alphabets) {
    return Arrays.stream(alphabets.split(" ", -1))
        .map(letters -> "[a-z" + letters + "]+")
        .collect(
            Collectors.joining(
                "|",
                "(?!\\P{ASCII}{2}$|.*\\P{ASCII}{4}|\\P{ASCII}{3}|.*\\p{Ll}[\\p{Lu}&&\\P{ASCII}])(?iu:",
                ")"));
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(character -> character <= '~');
  }
}
