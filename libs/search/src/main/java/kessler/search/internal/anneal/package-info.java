/** The default strategy: whole campaigns, spliced together and annealed by ruin and recreate. */
package kessler.search.internal.anneal;
