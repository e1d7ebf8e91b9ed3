package kessler.messages;

/** What the topic of catalogues carries, besides the tombstones of deleted ones. */
public sealed interface CatalogueNews extends Message permits CatalogueRecord, CatalogueNews.AllPublished {
    /**
     * Every stored catalogue has been published. Until a new topic has this record, a catalogue that it lacks may be
     * still to come.
     */
    record AllPublished() implements CatalogueNews {
        @Override
        public String key() {
            return "all-published";
        }
    }
}
