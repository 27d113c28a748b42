package dev.lorax.runtime;

/** A record without names, of any width. It prints as {@code <1, "a">}. */
interface Tuple extends LoraxRecord {}
