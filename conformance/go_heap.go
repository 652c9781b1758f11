// Driver for container/heap. Its arguments may be "push", "top K" or both.
package main

import (
	"bufio"
	"container/heap"
	"fmt"
	"log"
	"os"
	"strconv"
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
		kept, err := strconv.Atoi(os.Args[len(os.Args)-1])
		if err != nil || kept > n {
			kept = n
		}
		h := &counted{}
		if len(os.Args) > 1 && os.Args[1] == "push" {
			for _, key := range keys[:kept] {
				heap.Push(h, key)
			}
		} else {
			h.keys = keys[:kept]
			heap.Init(h)
		}
		for _, key := range keys[kept:] {
			if h.comparisons++; h.keys[0] < key {
				h.keys[0] = key
				heap.Fix(h, 0)
			}
		}
		for h.Len() > 0 {
			heap.Pop(h)
		}
		fmt.Println(h.comparisons)
	}
}
