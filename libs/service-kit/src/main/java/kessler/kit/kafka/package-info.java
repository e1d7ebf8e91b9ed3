/** Records in and out of Kafka, the topics, dead letters, and the catalogues that the compacted topic holds. */
package kessler.kit.kafka;
