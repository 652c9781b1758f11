// Runs a script on container/heap. test_scripts.py describes the input and the output.
package main

import (
	"bufio"
	"container/heap"
	"fmt"
	"log"
	"os"
)

type key struct{ value, label int }

type counted struct {
	keys        []key
	comparisons int
}

func (h *counted) Len() int      { return len(h.keys) }
func (h *counted) Swap(i, j int) { h.keys[i], h.keys[j] = h.keys[j], h.keys[i] }
func (h *counted) Push(k any)    { h.keys = append(h.keys, k.(key)) }
func (h *counted) Less(i, j int) bool {
	h.comparisons++
	return h.keys[i].value < h.keys[j].value
}
func (h *counted) Pop() any {
	last := h.keys[len(h.keys)-1]
	h.keys = h.keys[:len(h.keys)-1]
	return last
}

func (h *counted) find(value int) int {
	at := 0
	for h.keys[at].value != value {
		at++
	}
	return at
}

func main() {
	input, h := bufio.NewReader(os.Stdin), &counted{}
	number := func() (n int) {
		if _, err := fmt.Fscan(input, &n); err != nil {
			log.Fatal(err)
		}
		return n
	}
	for {
		var verb string
		if _, err := fmt.Fscan(input, &verb); err != nil {
			return
		}
		h.comparisons = 0
		switch verb {
		case "heapify":
			for n := number(); n > 0; n-- {
				h.Push(key{number(), number()})
			}
			heap.Init(h)
		case "push":
			heap.Push(h, key{number(), number()})
		case "pop":
			heap.Pop(h)
		case "remove":
			heap.Remove(h, h.find(number()))
		case "change":
			at := h.find(number())
			h.keys[at].value = number()
			heap.Fix(h, at)
		default:
			log.Fatal("unknown operation")
		}
		line := fmt.Sprint(h.comparisons)
		for _, k := range h.keys {
			line += fmt.Sprintf(" %d:%d", k.value, k.label)
		}
		fmt.Println(line)
	}
}
