def import_rows(batches):
    tried = 0
    for batch in batches:
        print("batch")
        print(len(batch))

        # Import the batch.
        try:
            if not batch:
                print("empty")
                continue
            for row in batch:
                if row.isdigit():
                    print(int(row))
                else:
                    print("bad", row)
        finally:
            tried += 1
    print("finished")
    return tried


print(import_rows([["1", "x"], [], ["3"]]))
