/** Downloads the sky from its public sources, within their rules of use. */
package kessler.cli.fetch;
