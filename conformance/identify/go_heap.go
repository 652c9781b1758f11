// A driver for `heapworst identify`, around container/heap.
package main

import (
	"bufio"
	"container/heap"
	"fmt"
	"log"
	"os"
)

type counted struct {
	keys        []int
	comparisons int
}

func (h *counted) Len() int           { return len(h.keys) }
func (h *counted) Less(i, j int) bool { h.comparisons++; return h.keys[i] < h.keys[j] }
func (h *counted) Swap(i, j int)      { h.keys[i], h.keys[j] = h.keys[j], h.keys[i] }
func (h *counted) Push(key any)       { h.keys = append(h.keys, key.(int)) }
func (h *counted) Pop() any {
	last := h.keys[len(h.keys)-1]
	h.keys = h.keys[:len(h.keys)-1]
	return last
}

func main() {
	input := bufio.NewReader(os.Stdin)
	for {
		var n int
		if _, err := fmt.Fscan(input, &n); err != nil {
			return
		}
		keys := make([]int, n)
		for i := range keys {
			if _, err := fmt.Fscan(input, &keys[i]); err != nil {
				log.Fatal(err)
			}
		}
		h := &counted{keys: keys}
		heap.Init(h)
		for h.Len() > 0 {
			heap.Pop(h)
		}
		fmt.Println(h.comparisons)
	}
}
