/** {@code glossator.yml}, checked and with its defaults filled in. */
@NullMarked
package dev.glossator.config;

import org.jspecify.annotations.NullMarked;
