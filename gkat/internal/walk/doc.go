// Package walk explores flow graphs under symbolic conditions.
//
// Two programs are compared by walking their graphs in step. A place of the
// walk is a pair of nodes, and it is visited with a path: the atoms on which
// the walk gets there without an action. Places are visited in topological
// order, so the paths that meet at a join are merged and walked on once.
//
// The pair that two equal actions lead to is an obligation: it is visited with
// no condition but the facts that survive the action. A walk that arrives at an
// obligation stops, which keeps the whole linear. That shortcut passes no
// action, so it could justify itself, but only on an atom for which the walk
// goes round for ever. If both sides move in that round, both spin, and so both
// reject. If only one does, it takes a backward edge alone, and at each such
// edge the walk also requires the other side to reject wherever this one spins.
//
// One program is analysed by the same walk, with Reject on the other side.
package walk
