/** A class for each format, whose static methods read a file into open trees and write trees back. */
@NullMarked
package dev.lorax.formats;

import org.jspecify.annotations.NullMarked;
