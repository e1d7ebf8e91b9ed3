package kessler.messages;

/** Anything that travels on a topic. */
public sealed interface Message
        permits CatalogueNews,
                Fragment,
                Task,
                TaskResult,
                Cancellation,
                WorkerStatus,
                CampaignPart,
                CampaignScore,
                DeadLetter {
    /** The Kafka record's key. */
    String key();
}
