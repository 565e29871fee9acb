package unstable

import "github.com/whilec/whilec/gkat/internal/stmtmap"

// A StmtMap keeps a value for each of some statements, and is quicker than a map on a walk over a large tree.
type StmtMap[T any] = stmtmap.Map[T]
