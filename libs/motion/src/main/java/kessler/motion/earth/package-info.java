/** Where real objects will be: their mean elements under the Earth's field, the Sun, the Moon and drag. */
package kessler.motion.earth;
