package walk

import "github.com/whilec/whilec/gkat/internal/logic"

type queued struct {
	rank  uint64
	place placeID
}

// A queue is a binary heap, least rank first. container/heap would allocate on
// every push.
type queue []queued

func (q *queue) push(item queued) {
	heap := append(logic.Grown(*q), item)
	i := len(heap) - 1
	for ; i > 0 && heap[(i-1)/2].rank > item.rank; i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i], *q = item, heap
}

func (q *queue) pop() queued {
	heap := *q
	least, last := heap[0], len(heap)-1
	i := 0
	for child := 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && heap[child+1].rank < heap[child].rank {
			child++
		}
		if heap[child].rank >= heap[last].rank {
			break
		}
		heap[i] = heap[child]
	}
	heap[i], *q = heap[last], heap[:last]
	return least
}
