/** The placement of shield wires, described as answers, tables, a chart, a check and JSON. */
package org.keraun.lightning.placement.findings;
