package org.pickyparser.internal.speech;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.pickyparser.tree.Disfluency;

/** Recognises what a transcriber adds to the words: speakers' labels, time stamps and noises. */
public final class TranscriptNotes {
  private static final String OPENERS = "[(<{";
  private static final String CLOSERS = "])>}";
  private static final int LONGEST_NOTE = 4;
  private static final int LONGEST_NAME = 3;

  private static final Pattern TIME = Pattern.compile("\\d{1,2}(:\\d\\d){1,2}([.,]\\d{1,3})?");
  private static final Pattern TIME_WITH_SECONDS =
      Pattern.compile("\\d{1,2}:\\d\\d:\\d\\d([.,]\\d{1,3})?|00:\\d\\d");
  private static final Pattern SPEAKER =
      Pattern.compile(
          "[A-Z]\\d{0,2}|(?i:(speaker|spk|participant|interviewer|interviewee|respondent|caller|agent"
              + "|customer|operator|user|host|guest|moderator)( ?_? ?(\\d{1,3}|[a-z]))?)");
  private static final Pattern NOISE =
      Pattern.compile(
          "(laugh|chuckl|giggl|cough|sigh|sneez|breath|gasp|cheer|paus|nois|clap|sniff)(e|s|es|ing|ter)?"
              + "|applause|music|silence|inaudible|unintelligible|indistinct|unclear|crosstalk|overlap"
              + "|throat|static|vocalized|vocalization|lipsmack|unk|sil");
  private static final Set<String> NAME_TAGS = Set.of("NNP", "NNPS");

  private TranscriptNotes() {}

  /** Finds the notes in a sentence. The tags tell a speaker's name from a heading. */
  public static List<Disfluency> find(List<String> words, List<String> tags) {
    List<Disfluency> notes = new ArrayList<>();
    boolean leading = true;
    for (int word = 0; word < words.size(); ) {
      int length = bracketedNote(words, word);
      if (length == 0 && leading) {
        length =
            Math.max(
                speakerLabel(words, word),
                Math.max(name(words, tags, word), timeStamp(words, word)));
      }
      leading &= length > 0;
      if (length > 0) {
        notes.add(new Disfluency(Disfluency.Kind.NON_SPEECH, word, word + length - 1));
      }
      word += Math.max(1, length);
    }
    return notes;
  }

  /** Tells whether a label such as "A:" or a time stamp stands here, so that a turn may begin. */
  public static boolean opensTurn(List<String> words, int start) {
    int inside = OPENERS.contains(words.get(start)) && start + 1 < words.size() ? start + 1 : start;
    return speakerLabel(words, start) > 0 || timeStamp(words, inside) > 0;
  }

  private static int timeStamp(List<String> words, int start) {
    boolean beforeLabel =
        TIME.matcher(words.get(start)).matches() && speakerLabel(words, start + 1) > 0;
    return beforeLabel || TIME_WITH_SECONDS.matcher(words.get(start)).matches() ? 1 : 0;
  }

  private static int speakerLabel(List<String> words, int start) {
    int colon = colonAfter(words, start);
    return colon > start && SPEAKER.matcher(String.join(" ", words.subList(start, colon))).matches()
        ? colon - start + 1
        : 0;
  }

  /** A name and a colon are a label only before a clause: "Rome: a history" is a title. */
  private static int name(List<String> words, List<String> tags, int start) {
    int colon = colonAfter(words, start);
    if (colon <= start || !NAME_TAGS.containsAll(tags.subList(start, colon))) {
      return 0;
    }
    List<String> rest = tags.subList(colon + 1, tags.size());
    return rest.contains("PRP") || rest.contains("UH") ? colon - start + 1 : 0;
  }

  /** Returns the index of the colon that ends a short label, or -1. */
  private static int colonAfter(List<String> words, int start) {
    int colon = words.subList(start, Math.min(words.size(), start + LONGEST_NAME + 1)).indexOf(":");
    return colon < 0 ? colon : start + colon;
  }

  private static int bracketedNote(List<String> words, int start) {
    int kind = words.get(start).length() == 1 ? OPENERS.indexOf(words.get(start)) : -1;
    if (kind < 0) {
      return 0;
    }
    List<String> rest = words.subList(start + 1, Math.min(words.size(), start + LONGEST_NOTE + 2));
    int close = rest.indexOf(CLOSERS.substring(kind, kind + 1));
    if (close <= 0) {
      return 0;
    }
    // Prose has its own asides in round brackets, so there a note is one word, and no time.
    boolean round = words.get(start).equals("(");
    boolean time = close == 1 && (round ? TIME_WITH_SECONDS : TIME).matcher(rest.get(0)).matches();
    boolean noise =
        (close == 1 || !round)
            && rest.subList(0, close).stream()
                .anyMatch(word -> NOISE.matcher(word.toLowerCase(Locale.ROOT)).matches());
    return time || noise ? close + 2 : 0;
  }
}
