package kessler.messages;

/** A mission file's name and content. */
public record MissionText(String file, String text) {}
