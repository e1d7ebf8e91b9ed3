/** The validator service: it scores the campaigns on the topic, and the files that are posted to it. */
package kessler.validator;
