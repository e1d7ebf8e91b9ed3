package kessler.cli.compare;

/** Where the figures of a comparison come from. */
enum Basis {
    ESTIMATED("estimated", "Estimates: nothing was flown or validated"),
    FLOWN("flown", "Every campaign was flown and validated");

    final String word;
    final String sentence;

    Basis(String word, String sentence) {
        this.word = word;
        this.sentence = sentence;
    }
}
