/** The command that runs strategies over many seeds in this process, and sets their results side by side. */
package kessler.cli.compare;
