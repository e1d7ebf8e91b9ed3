package kessler.orbits.tables;

/**
 * Why a cell is not read.
 *
 * @param ofColumn whether it casts doubt on the whole column, as a number does that could be a thousand times off
 */
public record Fault(String cause, boolean ofColumn) {}
