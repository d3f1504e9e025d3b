/**
 * The server that the Python package talks to, in lines of JSON. Its messages may change in any release.
 *
 * <ul>
 *   <li>It first sends {@code version}, {@code workers}, and the {@code columns} of a row with their types.
 *   <li>A request is {@code ["solve", id, directory, timeout, common KEY=VALUE…, "", own KEY=VALUE…]}, in which
 *       {@code "sweep"} allows axes; or {@code ["columns", id, name…]}; or {@code ["cancel", id]}.
 *   <li>An answer is any number of messages with {@code table}, {@code columns} and {@code rows}. Then comes one with
 *       {@code row}, {@code notices}, {@code warnings} and {@code failed_tables}, or {@code refused}, or {@code error}.
 *   <li>For several points, each message has {@code part} and {@code parts}, and an empty message ends them.
 * </ul>
 */
@NullMarked
package org.gscsweep.driver.cli.serve;

import org.jspecify.annotations.NullMarked;
