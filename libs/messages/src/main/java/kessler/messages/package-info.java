/**
 * The records that the services exchange over Kafka, their JSON form ({@link kessler.messages.Wire}) and their topics
 * ({@link kessler.messages.Topics}). The names of the records and of their components are the schema.
 */
package kessler.messages;
