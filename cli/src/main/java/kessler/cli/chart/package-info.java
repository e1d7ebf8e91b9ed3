/** Charts as SVG files. */
package kessler.cli.chart;
