(* Driver for Array.sort. *)

let read () = Scanf.scanf " %d" Fun.id

let rec answer () =
  match read () with
  | exception (End_of_file | Scanf.Scan_failure _) -> ()
  | n ->
      let keys = Array.init n (fun _ -> read ()) and comparisons = ref 0 in
      Array.sort (fun a b -> incr comparisons; Int.compare a b) keys;
      Printf.printf "%d\n" !comparisons;
      answer ()

let () = answer ()
