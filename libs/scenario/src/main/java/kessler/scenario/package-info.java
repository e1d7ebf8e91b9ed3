/** A catalogue under a set of rules: which objects are targets, who can fly, how each comes down, and what it all costs. */
package kessler.scenario;
