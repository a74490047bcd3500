import type { VNode } from 'preact';

export function FileButton({
  label,
  multiple,
  onFiles,
}: {
  label: string;
  multiple?: boolean;
  onFiles(files: File[]): void;
}): VNode {
  return (
    <label class="button file-button">
      {label}
      <input
        type="file"
        multiple={multiple}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.length) onFiles([...currentTarget.files]);
          // So that choosing the same file again counts as a change.
          currentTarget.value = '';
        }}
      />
    </label>
  );
}
