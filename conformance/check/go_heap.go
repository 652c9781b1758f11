// A driver for `heapworst check`, around container/heap.
package main

import (
	"bufio"
	"container/heap"
	"fmt"
	"os"
	"strconv"
	"strings"
)

// The heap holds IDs. The maps give each one's key, and its index in the heap.
type queue struct {
	ids           []int
	keys, indices map[int]int
	comparisons   int
}

func (q *queue) Len() int           { return len(q.ids) }
func (q *queue) Less(i, j int) bool { q.comparisons++; return q.keys[q.ids[i]] < q.keys[q.ids[j]] }
func (q *queue) Push(id any)        { q.indices[id.(int)], q.ids = len(q.ids), append(q.ids, id.(int)) }
func (q *queue) Pop() (id any)      { id, q.ids = q.ids[len(q.ids)-1], q.ids[:len(q.ids)-1]; return }
func (q *queue) Swap(i, j int) {
	q.ids[i], q.ids[j] = q.ids[j], q.ids[i]
	q.indices[q.ids[i]], q.indices[q.ids[j]] = i, j
}

func main() {
	input, output, q := bufio.NewReader(os.Stdin), bufio.NewWriter(os.Stdout), &queue{}
	defer output.Flush()
	for line, err := input.ReadString('\n'); err == nil; line, err = input.ReadString('\n') {
		words, answer := strings.Fields(line), any("-")
		number := func(at int) int { value, _ := strconv.Atoi(words[at]); return value }
		q.comparisons = 0
		switch words[0] {
		case "new", "heapify":
			q = &queue{keys: map[int]int{}, indices: map[int]int{}}
			for id := range words[1:] {
				q.keys[id] = number(id + 1)
				q.Push(id)
			}
			heap.Init(q)
		case "push":
			q.keys[number(1)] = number(2)
			heap.Push(q, number(1))
		case "pop":
			answer = heap.Pop(q)
		case "remove":
			heap.Remove(q, q.indices[number(1)])
		case "change":
			q.keys[number(1)] = number(2)
			heap.Fix(q, q.indices[number(1)])
		}
		fmt.Fprintln(output, answer, q.comparisons)
	}
}
