/** The goals of the Lorax Maven plugin. Only goals and their parameters are promised to stay. */
@NullMarked
package dev.lorax.maven;

import org.jspecify.annotations.NullMarked;
